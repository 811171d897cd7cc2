// fpga_tmds, with a divider in place of the PLL.
`default_nettype none

module tmds_link (
    input  wire        clk,
    input  wire        reset,
    input  wire [23:0] colour,
    input  wire        hsync, vsync, de,
    output wire [ 3:0] first, second
);
    reg [4:0] fifth;
    reg       pixel_reset;

    initial {fifth, pixel_reset} = {5'd1, 1'b1};

    always @(posedge clk) fifth <= {fifth[3:0], fifth[4]};
    always @(posedge fifth[1]) pixel_reset <= reset;

    fpga_tmds tmds (
        .clk(fifth[1]), .reset(pixel_reset), .colour(colour), .hsync(hsync), .vsync(vsync), .de(de),
        .clk_x5(clk), .first(first), .second(second)
    );
endmodule
