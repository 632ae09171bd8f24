/* `ogden notes`: Markdown with its ogden blocks turned into figures. */
#pragma once

/* @argv is what follows the word notes. Returns the exit status. */
int ogden_notes_run (char **argv);
