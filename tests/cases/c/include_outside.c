#include "../mc/order.mc" // expect error
int main(void) {}
