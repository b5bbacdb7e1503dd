#include "../mc/order.mc" // expect error: include: cannot include '../mc/order.mc': it lies outside the source's folder
int main(void) {}
