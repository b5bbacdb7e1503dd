pritn(1); // expect error: undeclared: the function 'pritn' is not declared
// expect hint: did you mean 'print'?
