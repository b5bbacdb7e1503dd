static int count = 100;
int shared = 7;
static int step(void) { return 10; }
int next(void) { return count += step(); }
