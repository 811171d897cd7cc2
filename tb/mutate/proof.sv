// A board as the equivalence proof sees it: any state, a clock of reset, and then any inputs.
`default_nettype none

module proof #(
    parameter [0:0] RESET_LEVEL = 1'b1
) (
    input  wire          clk,
    input  wire [  63:0] inputs,  // every board's reset is bit 1
    input  wire [ 991:0] straps,
    input  wire [  15:0] mutant,
    output wire [  63:0] outputs
);
    reg started = 1'b0;
    always @(posedge clk) started <= 1'b1;

    wire [63:0] pins;

    bench bench (
        .clk(clk), ._inputs({inputs[63:2], started ? inputs[1] : RESET_LEVEL, inputs[0]}),
        ._straps({16'd0, mutant, straps}), ._expected(64'd0), ._outputs(pins)
    );

    assign outputs = started ? pins : 64'd0;
endmodule
