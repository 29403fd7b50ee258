enum { PROCESS_DETACH, PROCESS_ATTACH, THREAD_ATTACH };

/* Run a module's static constructors, and its atexit handlers. */
void start_module(void);
void stop_module(void);
