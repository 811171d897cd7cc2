// What the FPGA boards' tops put round a core, side by side.
`default_nettype none

module fpga_glue (
    input  wire        clk,
    input  wire        go,
    input  wire [11:0] early, late,
    output wire        reset,
    output wire [11:0] mean
);
    fpga_reset power_on (.clk(clk), .go(go), .reset(reset));
    fpga_mean halves (.early(early), .late(late), .mean(mean));
endmodule
