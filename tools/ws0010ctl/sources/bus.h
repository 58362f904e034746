/* SPDX-License-Identifier: GPL-2.0-only */
/* What the sources on D-Bus share. Nothing here waits for another program. */
#ifndef CTL_BUS_H
#define CTL_BUS_H

#include <systemd/sd-bus.h>

#include "source.h"

#define PROPERTIES	"org.freedesktop.DBus.Properties"
#define OWNER_CHANGES	"type='signal',sender='org.freedesktop.DBus',member='NameOwnerChanged'"
#define PROPERTY_CHANGES \
	"type='signal',interface='" PROPERTIES "',member='PropertiesChanged'"

/* The start of such a source's state. */
struct bus {
	sd_bus *connection;	/* NULL while the bus is away */
	int tries;
	GSList *refusers;	/* the interned names of those that were logged */
};

/* A source's update(). @subscribe is called for each new connection. */
void bus_update(struct source *source, bool system, void (*subscribe)(struct source *source));

/* Handlers get the source as their data. */
void bus_match(struct source *source, const char *rule, sd_bus_message_handler_t handler);

struct bus_method {
	const char *destination, *path, *interface, *member;
	const char *argument;	/* or NULL */
};

/* It starts no service that is not running. Returns the cookie that the reply bears, or 0. */
u64 bus_call(struct source *source, struct bus_method method, sd_bus_message_handler_t handler);

/* If the bus's policy has refused the call, says so, once for each @name. */
void bus_log_refusal(struct source *source, sd_bus_message *reply, const char *name);

typedef void (*bus_taker_t)(sd_bus_message *message, const char *key, void *context);

/* Calls @take for each entry of an a{sv}, with the message at the value. */
void bus_each_entry(sd_bus_message *message, void *context, bus_taker_t take);

/* These take a value of any fitting type. They give NAN, "" or nothing for another. */
double bus_number(sd_bus_message *message);
const char *bus_string(sd_bus_message *message);
void bus_take_tag(sd_bus_message *message, const char *tag, void *song);

#endif
