/* The entry point of a console program. */
#include "crt.h"
#include <stddef.h>

enum { UNEXPANDED_ARGUMENTS = 1 };
int _configure_wide_argv(int mode);
int *__p___argc(void);
wchar_t ***__p___wargv(void);
_Noreturn void exit(int);
int wmain(int, wchar_t **);

void wmainCRTStartup(void)
{
    _configure_wide_argv(UNEXPANDED_ARGUMENTS);
    start_module();
    int status = wmain(*__p___argc(), *__p___wargv());
    stop_module();
    exit(status);
}
