char *format = "%y";
printf(format); // expect fault: abort: printf: '%y' is no known conversion
