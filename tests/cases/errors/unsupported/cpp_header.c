#include <iostream> // expect error: unsupported: there is no <iostream>: this is C++, and rcma takes only C
using namespace std;
int main() { cout << "Hello" << endl; }
