int twice(int x) { return 2 * x; }
int total = 1;
int tentative;
double scale = 2;
static int hidden(void) { return 1; }
int use(void) { return hidden(); }
