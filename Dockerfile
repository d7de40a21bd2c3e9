FROM node:22-bookworm AS build
WORKDIR /source
COPY . .
# The image gets the same tarball that npm users do, and so none of the build's tools.
RUN npm ci \
  && npm pack --pack-destination /tmp \
  && npm install --prefix /app /tmp/promptgate-*.tgz

FROM node:22-bookworm-slim
COPY --from=build /app /app
RUN install -d -o node -g node /data
ENV PATH=/app/node_modules/.bin:$PATH PROMPTGATE_DATA=/data PROMPTGATE_HOST=0.0.0.0 PORT=3000
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["promptgate"]
CMD ["serve"]
