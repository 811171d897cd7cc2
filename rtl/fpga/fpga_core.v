// All of a bitstream that no FPGA family owns: one display board, the commands that feed it, and
// the bridge to a monitor. docs/fpga.md describes it.
`default_nettype none

module fpga_core #(
    parameter [63:0] BOARD           = "hp2647",
    parameter        NATIVE          = 0,           // 1: the board's own rates, and no bridge
    parameter        CLOCK_HZ        = 39750000,    // the monitor's, or 1 or 2 times the board's
    parameter [23:0] COMMANDS_OFFSET = 24'h020000,  // in the flash
    parameter        ROM_DIRECTORY   = ""
) (
    input  wire        clk,
    input  wire        reset,
    // Serial port
    input  wire        rx,
    output wire        tx,
    // SPI flash
    output wire        flash_cs_n, flash_sck, flash_mosi,
    input  wire        flash_miso,
    // Monitor. Colours are red, green and blue from the top, for each half of a pixel.
    output wire [11:0] early, late,
    output wire        hsync, vsync, de,
    // The board's own signals, for each half of a dot
    output wire [ 7:0] native_early, native_late,
    output wire        busy              // commands are playing
);
    localparam IS_2647 = BOARD == "hp2647", IS_98770 = BOARD == "hp98770";
    localparam IS_8350 = BOARD == "dp8350", IS_6416 = BOARD == "th6416";

    // LEFT is dots from the line sync's edge to the first dot, and TOP is those edges from the
    // frame sync's up to the first line.
    localparam DOTS  = IS_2647 ? 720 : IS_98770 ? 720 : IS_8350 ? 560 : 448;
    localparam LINES = IS_2647 ? 360 : IS_98770 ? 455 : IS_8350 ? 240 : 176;
    localparam LEFT  = IS_2647 ? 209 : IS_98770 ? 81 : IS_8350 ? 140 : 153;
    localparam TOP   = IS_2647 ? 8 : IS_98770 ? 9 : IS_8350 ? 16 : 44;

    localparam [5:0] LINK_NUMBER = IS_2647 ? 1 : IS_98770 ? 2 : 3;

    // ---- Commands: the flash's, and then the link's

    wire [7:0] flash_byte, link_byte;
    wire       flash_valid, link_valid, wants_byte, list_ended;

    fpga_flash #(.OFFSET(COMMANDS_OFFSET)) flash (
        .clk(clk), .reset(reset), .stop(list_ended),
        .cs_n(flash_cs_n), .sck(flash_sck), .mosi(flash_mosi), .miso(flash_miso),
        .data(flash_byte), .valid(flash_valid), .take(wants_byte)
    );

    wire [15:0] address, value;
    wire [ 3:0] port;
    wire        to_memory, to_port, erasing, taken, player_idle;

    fpga_player player (
        .clk(clk), .reset(reset), .data(list_ended ? link_byte : flash_byte),
        .valid(list_ended ? link_valid : flash_valid), .take(wants_byte), .ended(list_ended),
        .idle(player_idle), .to_memory(to_memory), .to_port(to_port), .erasing(erasing),
        .port(port), .address(address), .value(value), .taken(taken)
    );

    assign busy = !list_ended || !player_idle;

    // ---- The board

    wire [11:0] board_early, board_late;
    wire        ce, line_sync, frame_sync;

    generate
        if (IS_6416) begin : serial
            wire unused = &{address, value[15:8], port};

            assign {link_byte, link_valid} = 9'd0;

            fpga_th6416 #(.CLOCK_HZ(CLOCK_HZ), .ROM_DIRECTORY(ROM_DIRECTORY)) system (
                .clk(clk), .ce(ce), .reset(reset), .rx(rx), .tx(tx),
                .to_memory(to_memory), .to_port(to_port), .erasing(erasing), .value(value[7:0]),
                .taken(taken), .line_sync(line_sync), .frame_sync(frame_sync),
                .colour(board_early), .native(native_early)
            );
        end else begin : linked
            fpga_link #(.CLOCK_HZ(CLOCK_HZ), .LINK_NUMBER(LINK_NUMBER)) link (
                .clk(clk), .reset(reset), .rx(rx), .tx(tx), .busy(busy),
                .data(link_byte), .valid(link_valid), .take(wants_byte && list_ended)
            );
        end

        if (IS_2647) begin : hp2647
            wire unused = &{value[15:8], port[3:1], address[15:14], erasing};

            fpga_hp2647 #(.ROM_DIRECTORY(ROM_DIRECTORY)) system (
                .clk(clk), .ce(ce), .reset(reset), .to_memory(to_memory), .to_port(to_port),
                .to_row(port[0]), .address(address[13:0]), .value(value[7:0]), .taken(taken),
                .line_sync(line_sync), .frame_sync(frame_sync), .early(board_early),
                .late(board_late), .native_early(native_early), .native_late(native_late)
            );
        end else begin : whole_dots
            assign {board_late, native_late} = {board_early, native_early};
        end

        if (IS_98770) begin : hp98770
            wire unused = &{port[3:2], address[15:13]};

            fpga_hp98770 #(.ROM_DIRECTORY(ROM_DIRECTORY)) system (
                .clk(clk), .ce(ce), .reset(reset), .to_memory(to_memory), .to_port(to_port),
                .erasing(erasing), .ic(port[1:0]), .address(address[12:0]), .value(value),
                .taken(taken), .line_sync(line_sync), .frame_sync(frame_sync),
                .colour(board_early), .native(native_early)
            );
        end

        if (IS_8350) begin : dp8350
            wire unused = &{port[3], address[15:12], value[15:12], erasing};

            fpga_dp8350 #(.ROM_DIRECTORY(ROM_DIRECTORY)) system (
                .clk(clk), .ce(ce), .reset(reset), .to_memory(to_memory), .to_port(to_port),
                .port(port[2:0]), .address(address[11:0]), .value(value[11:0]), .taken(taken),
                .line_sync(line_sync), .frame_sync(frame_sync), .colour(board_early),
                .native(native_early)
            );
        end
    endgenerate

    // ---- The bridge

    generate
        if (NATIVE) begin : native
            wire unused = &{board_early, board_late, line_sync, frame_sync};

            fpga_rate #(.CLOCK_HZ(2), .HZ(IS_2647 || IS_98770 ? 2 : 1)) dots (.clk(clk), .tick(ce));

            assign {early, late, hsync, vsync, de} = 27'd0;
        end else if (IS_2647 || IS_98770) begin : paused
            fpga_pause_bridge #(.DOTS(DOTS), .LINES(LINES), .LEFT(LEFT), .TOP(TOP)) bridge (
                .clk(clk), .reset(reset), .ce(ce), .line_sync(line_sync), .frame_sync(frame_sync),
                .board_early(board_early), .board_late(board_late),
                .early(early), .late(late), .hsync(hsync), .vsync(vsync), .de(de)
            );
        end else begin : buffered
            wire unused = &{board_early[11:1], board_late};
            wire lit;

            fpga_rate #(.CLOCK_HZ(CLOCK_HZ), .HZ(IS_8350 ? 10920000 : 10644000)) dots (
                .clk(clk), .tick(ce)
            );

            fpga_buffer_bridge #(.DOTS(DOTS), .LINES(LINES), .LEFT(LEFT), .TOP(TOP)) bridge (
                .clk(clk), .reset(reset), .ce(ce), .line_sync(line_sync), .frame_sync(frame_sync),
                .video(board_early[0]), .lit(lit), .hsync(hsync), .vsync(vsync), .de(de)
            );

            assign {early, late} = {24{lit}};
        end
    endgenerate
endmodule
