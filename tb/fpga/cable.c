#include "fpga/cable.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

#include "test.h"

enum { FRAME_BITS = 11, POLL_CLOCKS = 64 };

struct cable cable_open(uint32_t bit_clocks)
{
    const int pty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
    assert_true(pty >= 0 && grantpt(pty) == 0 && unlockpt(pty) == 0);
    setenv("PORT", ptsname(pty), 1);
    return (struct cable){
        .pty = pty,
        .held_open = open(ptsname(pty), O_RDWR | O_NOCTTY),
        .bit_clocks = bit_clocks,
        .receiver.bit_clocks = bit_clocks,
    };
}

void cable_close(const struct cable *cable)
{
    close(cable->pty);
    close(cable->held_open);
}

bool cable_is_sending(struct cable *cable)
{
    uint8_t byte = 0;
    if (cable->send_clocks == 0 && read(cable->pty, &byte, 1) == 1) {
        const int sent = cable->spoil_in ? cable->spoil_in(cable->bytes_in, byte) : byte;
        cable->bytes_in++;
        cable->sending = sent < 0 ? 0x7FF : 0x600U | (uint32_t)sent << 1;
        cable->send_clocks = FRAME_BITS * cable->bit_clocks;
    }
    return cable->send_clocks > 0;
}

static void deliver(struct cable *cable, uint8_t byte)
{
    const int arrived = cable->spoil_out ? cable->spoil_out(cable->bytes_out, byte) : byte;
    cable->bytes_out++;
    if (arrived >= 0)
        assert_int_equal(write(cable->pty, &(uint8_t){(uint8_t)arrived}, 1), 1);
}

bool cable_tick(struct cable *cable, bool tx)
{
    uint8_t byte = 0;
    if (serial_receiver_tick(&cable->receiver, tx, &byte))
        deliver(cable, byte);
    if (cable->clock++ % POLL_CLOCKS == 0)
        cable_is_sending(cable);
    return cable->send_clocks == 0 ||
           cable->sending >> (FRAME_BITS - 1 - --cable->send_clocks / cable->bit_clocks) & 1;
}
