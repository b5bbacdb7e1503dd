// A pointer into a frame that is gone
// Watch the frame of make vanish,
// while p keeps its address.
int *make(int value) {
    int local = value;
    int *address = &local;
    return address;
}

int main(void) {
    int *p = make(42);
    return *p;
}
