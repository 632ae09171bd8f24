/* What the command does under a cap on its memory. */
#pragma once

/* Call it before any thread starts. Without a cap it does nothing. */
void ogden_fit_memory_cap (void);
