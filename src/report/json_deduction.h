/* The deductions of multimodal and hybrid logic, as JSON. */
#ifndef REPORT_JSON_DEDUCTION_H
#define REPORT_JSON_DEDUCTION_H

#include "engine/reading.h"
#include "print/markup.h"

void write_json_deduction(const Pen *pen, const Reading *reading);

#endif
