/* A unit or an SC on loopback. It prints its port, then each request. It answers with its arguments in turn, and goes
   on with the last. It serves service.wsdl with its own address. */
#include "service.nsmap"
#include "soapH.h"

static char** replies;
static int port;

int ns1__invoke(struct soap* soap, char* request, char** answer) {
    (void)soap;
    puts(request);
    fflush(stdout);
    *answer = *replies;
    if (replies[1]) ++replies;
    return SOAP_OK;
}

static int serve_wsdl(struct soap* soap) {
    char line[4096];
    FILE* file = fopen("service.wsdl", "r");
    if (!file) return 404;
    soap->http_content = "text/xml";
    soap_response(soap, SOAP_FILE);
    while (fgets(line, sizeof line, file)) {
        char* own = strstr(line, "127.0.0.1:");
        if (own) {
            char rest[4096];
            strcpy(rest, strchr(own, '/'));
            snprintf(own, sizeof line - (own - line), "127.0.0.1:%d%s", port, rest);
        }
        soap_send(soap, line);
    }
    fclose(file);
    return soap_end_send(soap);
}

int main(int argc, char** argv) {
    struct soap* soap = soap_new1(SOAP_C_UTFSTRING | SOAP_IO_CHUNK);
    struct sockaddr_in address;
    socklen_t size = sizeof address;
    if (argc < 2 || !soap_valid_socket(soap_bind(soap, "127.0.0.1", 0, 8))) return 1;
    replies = argv + 1;
    soap->fget = serve_wsdl;
    getsockname(soap->master, (struct sockaddr*)&address, &size);
    port = ntohs(address.sin_port);
    printf("%d\n", port);
    fflush(stdout);
    while (soap_valid_socket(soap_accept(soap))) {
        soap_serve(soap);
        soap_end(soap);
    }
    return 0;
}
