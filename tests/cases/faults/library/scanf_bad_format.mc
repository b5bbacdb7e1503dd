char *format = "%f";
scanf(format); // expect fault: abort: scanf: '%f' is for floating point, which is not supported
