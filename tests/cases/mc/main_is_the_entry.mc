int main() {
    print(1); // expect: 1
    return 258;
}
// expect exit: 2
// expect state: {"frames": []}
