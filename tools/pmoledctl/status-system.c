// SPDX-License-Identifier: GPL-2.0-only
/* Reads the board's name, addresses and health. What a board does not have adds no line. */

#include <arpa/inet.h>
#include <glob.h>
#include <ifaddrs.h>
#include <limits.h>
#include <net/if.h>
#include <stdio.h>
#include <sys/param.h>
#include <sys/statvfs.h>
#include <sys/sysinfo.h>
#include <time.h>
#include <unistd.h>

#include "status-system.h"

#define MAX_ADDRESSES		2
#define FIRST_CPU_SAMPLE_MS	250

static void add_gauge(struct status_lines *lines, const char *label, unsigned long long part,
		      unsigned long long whole)
{
	unsigned int percent = whole ? (MIN(part, whole) * 100 + whole / 2) / whole : 0;
	struct status_line *line = status_add(lines, STATUS_GAUGE, "%u%%", percent);

	if (line) {
		line->label = label;
		line->percent = percent;
	}
}

static void read_host(struct status_lines *lines, struct status_system *system)
{
	char name[HOST_NAME_MAX + 1];

	(void)system;
	if (!gethostname(name, sizeof(name)))
		status_add(lines, STATUS_TITLE, "%.*s", (int)strcspn(name, "."), name);
}

/* Nobody reaches a board at the address of a bridge that it keeps for its containers. */
static bool is_for_containers(const char *interface)
{
	static const char *const prefixes[] = {
		"br-", "cni", "docker", "flannel", "lxcbr", "lxdbr", "podman", "veth", "virbr",
	};

	for (size_t i = 0; i < ARRAY_SIZE(prefixes); i++)
		if (starts_with(interface, prefixes[i]))
			return true;

	return false;
}

/* A lower rank is more useful. A link-local IPv4 address means that DHCP has failed. */
enum address_rank { RANK_IPV4, RANK_IPV6, RANK_LINK_LOCAL, RANK_USELESS };

static enum address_rank rank_of(const struct ifaddrs *interface, const void **address)
{
	const struct sockaddr_in6 *ipv6 = (const void *)interface->ifa_addr;
	const struct sockaddr_in *ipv4 = (const void *)interface->ifa_addr;

	if (!ipv4 || (interface->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) != IFF_RUNNING ||
	    is_for_containers(interface->ifa_name))
		return RANK_USELESS;

	if (ipv4->sin_family == AF_INET) {
		*address = &ipv4->sin_addr;
		return ntohl(ipv4->sin_addr.s_addr) >> 16 == 0xa9fe ? RANK_LINK_LOCAL : RANK_IPV4;
	}
	if (ipv6->sin6_family != AF_INET6 || IN6_IS_ADDR_LINKLOCAL(&ipv6->sin6_addr))
		return RANK_USELESS;

	*address = &ipv6->sin6_addr;
	return RANK_IPV6;
}

/* This shows addresses of the best rank only, and one IPv6 address since those are long. */
static void read_address(struct status_lines *lines, struct status_system *system)
{
	struct ifaddrs *list = NULL;
	unsigned int found = 0;

	(void)system;
	getifaddrs(&list);
	for (enum address_rank rank = RANK_IPV4; rank < RANK_USELESS && !found; rank++) {
		for (const struct ifaddrs *each = list; each; each = each->ifa_next) {
			char text[INET6_ADDRSTRLEN];
			const void *address = NULL;

			if (rank_of(each, &address) != rank ||
			    ++found > (rank == RANK_IPV6 ? 1 : MAX_ADDRESSES))
				continue;
			inet_ntop(each->ifa_addr->sa_family, address, text, sizeof(text));
			status_add(lines, STATUS_ADDRESS, "%s", text);
		}
	}
	if (list)
		freeifaddrs(list);

	if (!found)
		status_add(lines, STATUS_ADDRESS, "no network");
}

static bool sample_cpu(struct status_system *system)
{
	unsigned long long user, nice, kernel, idle, iowait, irq, softirq, steal;
	FILE *in = fopen("/proc/stat", "re");
	bool good = in && fscanf(in, "cpu %llu %llu %llu %llu %llu %llu %llu %llu", &user, &nice,
				 &kernel, &idle, &iowait, &irq, &softirq, &steal) == 8;

	if (in)
		fclose(in);
	if (good) {
		system->busy = user + nice + kernel + irq + softirq + steal;
		system->total = system->busy + idle + iowait;
	}

	return good;
}

static void read_cpu(struct status_lines *lines, struct status_system *system)
{
	struct status_system before = *system;

	if (sample_cpu(system))
		add_gauge(lines, "CPU", system->busy - before.busy, system->total - before.total);
}

/* As in free(1), the cache counts as free, since programs can have it. */
static void read_memory(struct status_lines *lines, struct status_system *system)
{
	unsigned long long total = 0, available = 0, value;
	FILE *in = fopen("/proc/meminfo", "re");
	char line[80];

	(void)system;
	if (!in)
		return;

	while (fgets(line, sizeof(line), in)) {
		if (sscanf(line, "MemTotal: %llu", &value) == 1)
			total = value;
		if (sscanf(line, "MemAvailable: %llu", &value) == 1)
			available = value;
	}
	fclose(in);

	add_gauge(lines, "RAM", total - available, total);
}

/* Returns whether one of the files holds a temperature, and gives that of the first. */
static bool first_temperature(const char *pattern, int *millidegrees)
{
	bool found = false;
	glob_t files;

	if (glob(pattern, 0, NULL, &files))
		return false;

	for (size_t i = 0; i < files.gl_pathc && !found; i++) {
		FILE *in = fopen(files.gl_pathv[i], "re");

		found = in && fscanf(in, "%d", millidegrees) == 1;
		if (in)
			fclose(in);
	}
	globfree(&files);

	return found;
}

/* On small boards the first thermal zone is the processor's. The bar ends at 100 degrees. */
static void read_temperature(struct status_lines *lines, struct status_system *system)
{
	struct status_line *line;
	int degrees;

	(void)system;
	if (!first_temperature("/sys/class/thermal/thermal_zone*/temp", &degrees) &&
	    !first_temperature("/sys/class/hwmon/hwmon*/temp1_input", &degrees))
		return;

	degrees = (degrees + (degrees < 0 ? -500LL : 500LL)) / 1000;
	line = status_add(lines, STATUS_GAUGE, "%d°%s", degrees,
			  degrees > -10 && degrees < 100 ? "C" : "");
	if (line) {
		line->label = "Temp";
		line->percent = MAX(MIN(degrees, 100), 0);
	}
}

/* As in df(1), the blocks that are reserved for root count neither as used nor as free. */
static void read_disk(struct status_lines *lines, struct status_system *system)
{
	struct statvfs disk;

	if (statvfs(system->disk, &disk))
		status_add(lines, STATUS_TEXT, "Disk missing");
	else
		add_gauge(lines, "Disk", disk.f_blocks - disk.f_bfree,
			  disk.f_blocks - disk.f_bfree + disk.f_bavail);
}

static void read_uptime(struct status_lines *lines, struct status_system *system)
{
	struct sysinfo info;
	long minutes;

	(void)system;
	if (sysinfo(&info))
		return;

	minutes = info.uptime / 60;
	status_add(lines, STATUS_TEXT, "Up %ldd %ldh %ldm", minutes / (24 * 60), minutes / 60 % 24,
		   minutes % 60);
}

static void read_time(struct status_lines *lines, struct status_system *system)
{
	time_t now = time(NULL);
	char text[32];

	(void)system;
	strftime(text, sizeof(text), "%b %-d %H:%M", localtime(&now));
	status_add(lines, STATUS_TEXT, "%s", text);
}

const struct status_source *status_source_called(const char *name)
{
	static const struct status_source sources[] = {
		{ "host", read_host },
		{ "address", read_address },
		{ "cpu", read_cpu },
		{ "memory", read_memory },
		{ "temperature", read_temperature },
		{ "disk", read_disk },
		{ "uptime", read_uptime },
		{ "time", read_time },
	};

	for (size_t i = 0; i < ARRAY_SIZE(sources); i++)
		if (streq(sources[i].name, name))
			return &sources[i];

	return NULL;
}

/* The CPU's load is measured between two readings, so the first one needs a head start. */
void status_system_start(struct status_system *system)
{
	sample_cpu(system);
	usleep(FIRST_CPU_SAMPLE_MS * 1000);
}
