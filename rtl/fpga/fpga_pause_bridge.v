// Centres a board in 800 x 600 at 60 Hz with no buffer. The board runs at the monitor's clock,
// and stands still before each line until the monitor's beam has caught up. It makes one frame
// for each of the monitor's, so its timers keep true time on average.
`default_nettype none

module fpga_pause_bridge #(
    parameter DOTS = 720, LINES = 360, LEFT = 209, TOP = 8
) (
    input  wire        clk,
    input  wire        reset,
    // Board
    output reg         ce,
    input  wire        line_sync, frame_sync,
    input  wire [11:0] board_early, board_late,
    // Monitor
    output reg  [11:0] early, late,
    output wire        hsync, vsync, de
);
    localparam [31:0] FIRST_X = (800 - DOTS) / 2, FIRST_Y = (600 - LINES) / 2;

    wire [10:0] monitor_x;
    wire [ 9:0] monitor_y, x;
    wire [ 8:0] y;

    fpga_monitor_timing monitor (
        .clk(clk), .reset(reset), .x(monitor_x), .y(monitor_y), .hsync(hsync), .vsync(vsync),
        .de(de)
    );

    fpga_raster_lock #(.LEFT(LEFT), .TOP(TOP)) lock (
        .clk(clk), .ce(ce), .reset(reset), .line_sync(line_sync), .frame_sync(frame_sync),
        .x(x), .y(y)
    );

    // The board stops on dot -1. Its dot 0 comes three clocks after the test that lets it go.
    reg stop_due, at_left, at_top, above, top_line, in_picture;

    always @(posedge clk)
        if (reset) {ce, stop_due, at_left, above, top_line} <= 5'b10000;
        else begin
            at_left <= monitor_x == FIRST_X[10:0] - 11'd3;
            at_top  <= monitor_y == FIRST_Y[9:0];
            if (ce) begin
                stop_due <= x == -10'd3;
                above    <= y == -9'd1;
                top_line <= (above && y == 9'd0) || (top_line && x != 10'd0);
            end
            ce <= ce ? !stop_due : at_left && (at_top || !top_line);
        end

    localparam [10:0] SHUT_X = 11'd790;  // past the picture, and before blanking

    // Until it has locked, a board may light dots where the monitor must see black.
    always @(posedge clk) begin
        in_picture    <= de && (at_left || (in_picture && monitor_x != SHUT_X));
        {early, late} <= in_picture ? {board_early, board_late} : 24'd0;
    end
endmodule
