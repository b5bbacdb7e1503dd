print(1 + // expect error: syntax: expected an expression, found the end of the file
