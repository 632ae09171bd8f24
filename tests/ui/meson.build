# Tests of a tab's state, which need no display.
