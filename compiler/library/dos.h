#pragma once
void delay(unsigned milliseconds);
