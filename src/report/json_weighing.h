/* A ranked reading's score and entries, in JSON. */
#ifndef REPORT_JSON_WEIGHING_H
#define REPORT_JSON_WEIGHING_H

#include "base/text.h"
#include "engine/reading.h"

/* As members of the reading's object. The buffer is for any use. */
void write_json_weighing(Text *text, Text *buffer, const Reading *reading);

#endif
