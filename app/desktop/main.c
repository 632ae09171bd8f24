/* The desktop program, which `ogden` becomes when it is given no command. */
#include "application.h"
#include "base/file.h"

int
main (int argc, char **argv)
{
  ogden_use_locale ();
  return ogden_application_run (ogden_application_new (), argc, argv);
}
