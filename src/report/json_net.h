/* A net for programs. */
#ifndef REPORT_JSON_NET_H
#define REPORT_JSON_NET_H

#include "engine/reading.h"
#include "logic/net.h"

/* One JSON object. */
void write_json_net(Text *text, Arena *scratch, const Net *net);
void write_json_links(Text *text, Arena *scratch, const Reading *reading);

#endif
