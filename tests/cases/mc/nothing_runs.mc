int unused(int x) { print(x); return x; }
// expect state: {"status": "halted", "steps": 1}
