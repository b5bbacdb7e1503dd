// What MC knows without #include besides the functions. In C's headers these are macros.
enum { NULL = 0, EOF = -1, EXIT_SUCCESS = 0, EXIT_FAILURE = 1, RAND_MAX = 2147483647 };
static void *const stdin = (void *)1;
static void *const stdout = (void *)2;
static void *const stderr = (void *)3;
