#include <course.h> // expect error: include: there is no built-in header 'course.h'
