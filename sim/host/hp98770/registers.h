/* What the mainframe's routines for the graphics and for the light pen both know. */
#ifndef HOST_HP98770_REGISTERS_H
#define HOST_HP98770_REGISTERS_H

enum { R4_DATA = 4, R5_COMMAND = 5, R7_TRIGGER = 7 };
enum { X_MASK = 0x3FF, Y_MASK = 0x1FF, FRAME_LINES = 485 };

#endif
