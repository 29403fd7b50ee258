/* The entry point of a DLL. */
#include "crt.h"

int __stdcall DllMain(void *, unsigned, void *);

int __stdcall _DllMainCRTStartup(void *module, unsigned reason, void *reserved)
{
    if (reason == PROCESS_ATTACH) start_module();
    int ok = DllMain(module, reason, reserved);
    if (reason == PROCESS_DETACH) stop_module();
    return ok;
}
