#include <assert.h>
int main(void) {
    assert(1 + 1 == 3); // expect fault: abort: the assertion '1 + 1 == 3' is false
}
