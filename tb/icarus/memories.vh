// Included in replay.sv. A run starts with the display memory zero, and no reset makes it so.
// Every other memory and flip-flop starts as X, and it is for the board to keep that off its pins.
`define ZERO(memory, words) \
    for (word = 0; word < words; word = word + 1) bench.board.memory[word] = 0;
`ifdef hp2647
`ZERO(dma.memory.bytes, 16384)
`elsif composite
`ZERO(display.dma.memory.bytes, 16384)
`elsif hp98770
`ZERO(planes[0].cells, 16384)
`ZERO(planes[1].cells, 16384)
`ZERO(planes[2].cells, 16384)
`elsif dp8350
`ZERO(memory.bytes, 4096)
`endif
