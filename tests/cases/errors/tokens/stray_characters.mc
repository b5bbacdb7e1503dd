int x;
x = 1 @ 2; // expect error: syntax: unexpected character '@'
x = 1 × 2;
// expect error: syntax: unexpected character '×' (U+00D7)
x = ‘a’;
// expect error: syntax: ‘ is a curly quote, as word processors write them; type a straight ' instead
puts(“a”);
// expect error: syntax: “ is a curly quote, as word processors write them; type a straight " instead
