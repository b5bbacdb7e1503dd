int main(void) { return _Generic(1, int: 1, int: 2); } // expect error: type: this '_Generic' has such a choice already
