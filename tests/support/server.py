"""A mirror of the download services, on this computer's loopback."""

import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


@contextmanager
def mirror(files):
    """Serves `files`, by path. A list is served in turn; a number is a status; None is cut off.

    A tuple of bytes comes slowly, piece by piece. It yields its address, and the paths asked for.
    """
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            reply = files.get(self.path, 404)
            if isinstance(reply, list):
                reply = reply.pop(0) if len(reply) > 1 else reply[0]
            self.send_response(reply if isinstance(reply, int) else 200)
            pieces = {bytes: [reply], tuple: reply}.get(type(reply), [])
            self.send_header(
                "Content-Length", str(1000 if reply is None else sum(map(len, pieces)))
            )
            self.end_headers()
            with suppress(ConnectionError):
                for number, piece in enumerate(pieces):
                    time.sleep(0.15 * bool(number))
                    self.wfile.write(piece)

        def log_message(self, *_):
            pass

    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    try:
        yield f"http://127.0.0.1:{server.server_port}", asked
    finally:
        server.shutdown()
        server.server_close()
