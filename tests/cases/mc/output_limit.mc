// flags: --max-output 4
while (1) print(7);
// expect: 7
// expect: 7
// expect exit: 124
// expect state: {"status": "output-limit"}
