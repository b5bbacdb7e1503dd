// expect error in line 3: syntax: this comment has no closing */
int main(void) {
    /* return 0;
}
