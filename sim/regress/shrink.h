/* Makes a failing case as small as a fixed amount of simulation can. */
#ifndef REGRESS_SHRINK_H
#define REGRESS_SHRINK_H

#include "regress/case.h"

/* `failure` is how `test` failed. The smaller case fails likewise, if not on the same pin. */
void shrink(struct test_case *test, const struct damage *damage, const struct outcome *failure);

#endif
