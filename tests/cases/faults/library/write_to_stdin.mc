fputs("a", stdin); // expect fault: bad-address: fputs: the stream must be stdout or stderr
