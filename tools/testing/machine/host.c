// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test machine's link to the emulator's standard input and output:
 *
 *	host receive	print one message, which comes after its length as four bytes;
 *			fail once the host has closed the pipe
 *	host send	pass on standard input, much faster than the console would
 *
 * It uses Arm's semihosting, whose calls stop the whole machine until they return.
 * So a machine that waits for its next case takes no CPU, and its clock stands still.
 */

#include <err.h>
#include <stdint.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

enum { HOST_OPEN = 1, HOST_CLOSE = 2, HOST_WRITE = 5, HOST_READ = 6 };
enum { FOR_READING = 0, FOR_WRITING = 4 };

static char buffer[65536];

static long ask_host(long operation, long first, long second, long third)
{
	long arguments[] = { first, second, third };

#ifdef __aarch64__
	register long result asm("x0") = operation;
	register long *block asm("x1") = arguments;

	asm volatile("hlt 0xf000" : "+r" (result) : "r" (block) : "memory");
#else
	register long result asm("r0") = operation;
	register long *block asm("r1") = arguments;

	asm volatile("svc 0x123456" : "+r" (result) : "r" (block) : "memory");
#endif
	return result;
}

static long open_host(long mode)
{
	char name[] = ":tt";

	return ask_host(HOST_OPEN, (long)name, mode, strlen(name));
}

/* Each call returns how many bytes it has not moved. */
static void move(long operation, long file, size_t len)
{
	size_t left = len;

	while (left) {
		size_t rest = ask_host(operation, file, (long)buffer + len - left, left);

		if (rest >= left)
			_exit(1);
		left = rest;
	}
}

static int receive_message(void)
{
	long input = open_host(FOR_READING);
	uint32_t left;

	/* The host cannot make us fault a page in. */
	memset(buffer, 0, sizeof(buffer));
	move(HOST_READ, input, sizeof(left));
	memcpy(&left, buffer, sizeof(left));

	while (left) {
		size_t len = left < sizeof(buffer) ? left : sizeof(buffer);

		move(HOST_READ, input, len);
		if (write(STDOUT_FILENO, buffer, len) != (ssize_t)len)
			err(1, "write");
		left -= len;
	}

	return ask_host(HOST_CLOSE, input, 0, 0);
}

static int send_input(void)
{
	long output = open_host(FOR_WRITING);
	ssize_t len;

	while ((len = read(STDIN_FILENO, buffer, sizeof(buffer))) > 0)
		move(HOST_WRITE, output, len);

	return ask_host(HOST_CLOSE, output, 0, 0) || len;
}

int main(int argc, char **argv)
{
	/* What the console still holds must go out before the machine stops. */
	tcdrain(STDERR_FILENO);

	if (argc == 2 && !strcmp(argv[1], "receive"))
		return receive_message();
	if (argc == 2 && !strcmp(argv[1], "send"))
		return send_input();

	errx(2, "usage: host receive|send");
}
