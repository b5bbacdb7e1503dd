fgetc(stdout); // expect fault: bad-address: fgetc: the stream must be stdin
