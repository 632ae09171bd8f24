/* The desktop program, which `ogden` becomes when it is given no command. */
#include "base/file.h"
#include "window/application.h"

int
main (int argc, char **argv)
{
  ogden_use_locale ();
  return ogden_application_run (ogden_application_new (), argc, argv);
}
