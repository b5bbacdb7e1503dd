abort(); // expect fault: abort: abort: the program ended itself
