int fac(int x) {
    if (x <= 0) return 1;
    else return x * fac(x - 1);
}

print(fac(3));
// The moment that the picture in the README shows.
// flags: --max-steps 36
// expect exit: 124
// expect state: {"steps": 36, "pc": 21, "sp": 11, "fp": 8, "stack": [0, 3, 2, 34, 3, 3, 4, 22, 2, 2, 8]}
// expect state: {"registers": {"R-1": 1, "R1": 2, "R2": 2, "R3": 4, "R4": 1, "R5": 1}}
// expect state: {"frames": [{"function": "fac", "variables": {"x": "2"}}, {"function": "fac", "line": 3, "variables": {"x": "3"}}, {"line": 6}]}
