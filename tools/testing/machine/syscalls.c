// SPDX-License-Identifier: GPL-2.0-only
/*
 * What a shell in the test machine cannot do:
 *
 *	syscalls write FILE	write standard input at once; print the times
 *				before and after, in nanoseconds
 *	syscalls poll FILE	wait for a sysfs file to change; print it
 *	syscalls stall FILE	write from a page that never comes, until killed
 *	syscalls vanish FILE	the same, but the page goes in the middle of the writes
 *	syscalls flip FILE	write while another thread turns the bytes into line ends
 *				and back; print the longest write, in nanoseconds
 */

#include <err.h>
#include <fcntl.h>
#include <linux/userfaultfd.h>
#include <poll.h>
#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

static char data[11 << 20];

static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static void timed_write(const char *path)
{
	size_t len = fread(data, 1, sizeof(data), stdin);
	int fd = open(path, O_WRONLY);
	long long start, end;

	/* Out of the way of whatever the start of this program woke. */
	now_ns();
	usleep(20000);

	start = now_ns();
	if (fd < 0 || write(fd, data, len) != (ssize_t)len)
		err(1, "%s", path);
	end = now_ns();

	/* Emulated CPUs share one clock: exiting now would slow the driver. */
	usleep(200000);
	printf("%lld %lld\n", start, end);
}

static void wait_for_change(const char *path)
{
	struct pollfd watch = { .fd = open(path, O_RDONLY), .events = POLLPRI };

	if (read(watch.fd, data, 64) < 0 || poll(&watch, 1, 60000) != 1)
		errx(1, "%s did not change", path);

	memset(data, 0, 65);
	if (pread(watch.fd, data, 64, 0) < 0)
		err(1, "%s", path);
	fputs(data, stdout);
}

/* Runs @job on a thread that preempts the writer whenever it wakes. */
static void start_meddler(void *(*job)(void *), void *page)
{
	struct sched_param urgent = { .sched_priority = 1 };
	pthread_t thread;

	if (pthread_create(&thread, NULL, job, page) ||
	    pthread_setschedparam(thread, SCHED_FIFO, &urgent))
		errx(1, "no thread");
}

/* From here on, touching the page blocks for ever. */
static void *drop_page(void *page)
{
	struct uffdio_register missing = {
		.range = { (unsigned long)page, getpagesize() },
		.mode = UFFDIO_REGISTER_MODE_MISSING,
	};
	struct uffdio_api api = { .api = UFFD_API };
	int faults = syscall(SYS_userfaultfd, 0);

	usleep(20000);
	if (mmap(page, getpagesize(), PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1,
		 0) != page ||
	    ioctl(faults, UFFDIO_API, &api) || ioctl(faults, UFFDIO_REGISTER, &missing))
		err(1, "userfaultfd");

	return NULL;
}

static void stalled_write(const char *path, int at_first_there)
{
	size_t len = getpagesize();
	void *page = mmap(NULL, len, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	int fd = open(path, O_WRONLY);

	/* In every encoding, the charlcd core reads an ESC from the page again. */
	if (at_first_there)
		start_meddler(drop_page, memset(page, '\033', len));
	else
		drop_page(page);

	while (write(fd, page, len) > 0)
		;
	err(1, "%s", path);
}

static void *flip_bytes(void *bytes)
{
	for (int round = 0; !usleep(50); round++)
		memset(bytes, round % 2 ? '\n' : 0xdf, 256);
	return NULL;
}

static void flipped_writes(const char *path)
{
	int fd = open(path, O_WRONLY);
	long long longest = 0;

	start_meddler(flip_bytes, data);
	for (int round = 0; round < 200 && longest < 1000000000; round++) {
		long long start = now_ns(), took;

		if (write(fd, data, 256) != 256)
			err(1, "%s", path);
		took = now_ns() - start;
		if (took > longest)
			longest = took;
	}
	printf("%lld\n", longest);
}

int main(int argc, char **argv)
{
	if (argc == 3 && !strcmp(argv[1], "write"))
		timed_write(argv[2]);
	else if (argc == 3 && !strcmp(argv[1], "poll"))
		wait_for_change(argv[2]);
	else if (argc == 3 && !strcmp(argv[1], "stall"))
		stalled_write(argv[2], 0);
	else if (argc == 3 && !strcmp(argv[1], "vanish"))
		stalled_write(argv[2], 1);
	else if (argc == 3 && !strcmp(argv[1], "flip"))
		flipped_writes(argv[2]);
	else
		errx(2, "usage: syscalls write|poll|stall|vanish|flip FILE");

	return 0;
}
