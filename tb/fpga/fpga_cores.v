// The four boards' FPGA cores in one Verilated design. Only the chosen one is clocked.
`default_nettype none

module fpga_cores (
    input  wire        clk,
    input  wire        reset,
    input  wire [ 1:0] chosen,
    input  wire        rx, flash_miso,
    output wire [11:0] early, late,
    output wire        hsync, vsync, de, tx, flash_cs_n, flash_sck, flash_mosi, busy
);
    localparam [255:0] BOARDS =
        {16'd0, "th6416", 16'd0, "dp8350", 8'd0, "hp98770", 16'd0, "hp2647"};

    wire [31:0] outputs[0:3];

    genvar i;
    generate
        for (i = 0; i < 4; i = i + 1) begin : board
            localparam [1:0] NUMBER = i;

            wire [15:0] unused_native;

            fpga_core #(
                .BOARD(BOARDS[64*i+:64]), .CLOCK_HZ(i < 2 ? 39750000 : 25125000),
                .COMMANDS_OFFSET(0),
                .ROM_DIRECTORY(i == 0 ? "build/roms/hp2647/" : i == 1 ? "build/roms/hp98770" :
                               i == 2 ? "build/roms/dp8350/" : "build/roms/th6416/")
            ) core (
                .clk(clk && chosen == NUMBER), .reset(reset), .rx(rx), .flash_miso(flash_miso),
                .early(outputs[i][31:20]), .late(outputs[i][19:8]), .hsync(outputs[i][7]),
                .vsync(outputs[i][6]), .de(outputs[i][5]), .tx(outputs[i][4]),
                .flash_cs_n(outputs[i][3]), .flash_sck(outputs[i][2]), .flash_mosi(outputs[i][1]),
                .busy(outputs[i][0]), .native_early(unused_native[7:0]),
                .native_late(unused_native[15:8])
            );
        end
    endgenerate

    assign {early, late, hsync, vsync, de, tx, flash_cs_n, flash_sck, flash_mosi, busy} =
        outputs[chosen];
endmodule
