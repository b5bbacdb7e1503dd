int f() { return 1; }
} // expect error: syntax: this '}' closes nothing
