FROM python:3.11-slim

# The compiled solver depends on the CPU, so it is built at first start and kept in a volume.
ENV PYTHONUNBUFFERED=1 NUMBA_CACHE_DIR=/cache OFFCUT_DATA=/data

COPY . /src
RUN pip install --no-cache-dir -c /src/constraints.txt /src \
    && rm -rf /src \
    && useradd --create-home --uid 10001 offcut \
    && install -d -o 10001 /data /cache

# By number, so that an orchestrator can tell that it is not root.
USER 10001
WORKDIR /data
# After the folders have their owner, which a new volume takes over.
VOLUME ["/data", "/cache"]
EXPOSE 8000
ENTRYPOINT ["offcut"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
